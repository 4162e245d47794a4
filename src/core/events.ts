/** `ui-beforetoggle` and `ui-toggle`: the state that is asked for, or that now holds. */
export type UiToggleEvent = CustomEvent<{ open: boolean }>;
/** `ui-collapse`: whether the bar is now collapsed. */
export type UiCollapseEvent = CustomEvent<{ collapsed: boolean }>;

declare global {
  interface HTMLElementEventMap {
    'ui-beforetoggle': UiToggleEvent;
    'ui-toggle': UiToggleEvent;
    'ui-collapse': UiCollapseEvent;
  }
}

/** Dispatches an event that does not bubble. */
export const emit = (host: Element, type: string, detail: object): unknown =>
  host.dispatchEvent(new CustomEvent(type, { detail }));

/** The same for one that a listener may cancel. Returns false if one did. */
export const emitCancelable = (host: Element, type: string, detail: object): boolean =>
  host.dispatchEvent(new CustomEvent(type, { detail, cancelable: true }));
