/** Made by scripts/licences-plugin.ts. */
declare module 'virtual:licences' {
  const licences: readonly { name: string; version: string; kind: string; text: string }[];
  export default licences;
}
