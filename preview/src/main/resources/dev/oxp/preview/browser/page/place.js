/**
 * Replaces a view's elements, and then gives back to those with the same id their focus, their
 * scrolling and whether they were open.
 * @param {HTMLElement} root
 * @param {() => void} replace
 */
export function keepingPlace(root, replace) {
  const before = [...root.querySelectorAll("[id]")].map((part) => ({
    part,
    left: part.scrollLeft,
    top: part.scrollTop,
  }));
  const focused = document.hasFocus() ? document.activeElement : null;
  const home = root.contains(focused) ? focused?.closest("[data-focus]")?.id : undefined;
  const { scrollX, scrollY } = window;
  replace();
  for (const { part, left, top } of before) {
    const now = document.getElementById(part.id);
    if (now instanceof HTMLDetailsElement && part instanceof HTMLDetailsElement) {
      now.open = part.open;
    }
    if (left || top) now?.scrollTo(left, top);
  }
  if (focused && focused !== document.activeElement) {
    // Where the element itself is gone, the first control of its group takes over.
    const heir =
      document.getElementById(focused.id) ??
      document.getElementById(home ?? "")?.querySelector("button");
    heir?.focus({ preventScroll: true });
  }
  window.scrollTo(scrollX, scrollY);
}
