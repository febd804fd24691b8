/** The choices that neither SPEC's documentation nor real files confirm. Change them here and nowhere else. */
export const UNCONFIRMED = {
  /** Whether text that only begins with a number, such as `"3mm"`, converts to that number rather than to 0. */
  readsLeadingNumber: true,
  /** The significant digits that a number keeps when it becomes text. */
  digits: 15,
  /** Whether a number and a numeric string are compared as numbers. Any other pair with a string is compared as text. */
  comparesNumericStrings: true,
};
