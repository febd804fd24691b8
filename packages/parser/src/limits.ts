/** Bodies within bodies. Real files reach three. */
export const MAX_NESTING = 16;

/** These two bound the memory that one text can take. Real code has a token for every seven characters. */
export const MAX_TOKENS = 1_200_000;
export const MAX_OBJECTS = 100_000;
