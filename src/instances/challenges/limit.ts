/** More would be a chore, and their stops too close for a finger. */
export const MOST_REQUESTS_BY_HAND = 25;
