/** `ui-resize` on a shell: the sidebar's new width, in pixels. */
export type UiResizeEvent = CustomEvent<{ width: number }>;

declare global {
  interface HTMLElementEventMap {
    'ui-resize': UiResizeEvent;
  }
}
