/** Small tables to fill in, each complete as it stands. */
export const TABLE_TEMPLATES = [
  {
    label: 'A row per request, with latitude and longitude',
    fileName: 'requests-template.csv',
    text: `Capacity,10
Speed (km/h),25
id,demand,pickup name,pickup lat,pickup lon,pickup early,pickup late,delivery name,delivery lat,delivery lon,delivery early,delivery late,service
depot,,Depot,52.0900,5.1100,08:00,17:00,,,,,,
1,4,Bakery,52.0950,5.1250,08:30,10:00,School,52.0800,5.1400,09:00,11:30,5
2,3,Pharmacy,52.1000,5.0950,09:00,12:00,Clinic,52.0750,5.1050,10:00,14:00,5
`,
  },
  {
    label: 'A row per stop, with x and y',
    fileName: 'stops-template.csv',
    text: `Capacity,10
id,name,type,request,x,y,demand,early,late,service
0,Depot,depot,,50,50,0,0,500,0
1,Bakery,pickup,A,20,60,4,0,120,10
2,School,delivery,A,35,85,-4,60,240,10
3,Pharmacy,pickup,B,70,40,3,30,200,10
4,Clinic,delivery,B,85,15,-3,100,400,10
`,
  },
] as const;
