/** What a screen reader reads out as it changes, such as a toast. */
export const LIVE_REGION =
  ':is(output,[role=status],[role=alert],[role=log],[aria-live]):not([aria-live=off],[role*=dialog])';
