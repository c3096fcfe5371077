// Keeping the keys that the widget uses from reaching the page around it, and only those.

export type KeyActions = Record<string, (() => void) | undefined>;

/** Runs the action for a key, if there is one. With Shift, its name is like "Shift+ArrowLeft". */
export function press(event: KeyboardEvent, actions: KeyActions): void {
  if (event.ctrlKey || event.metaKey || event.altKey) return;
  const action = actions[event.shiftKey && event.key.length > 1 ? `Shift+${event.key}` : event.key];
  if (!action) return;
  event.preventDefault();
  action();
}

/** Whether the browser itself acts on this key in this control. */
function usedNatively(event: KeyboardEvent): boolean {
  const { key } = event;
  const target = event.composedPath()[0] as Element;
  if (target.matches("button, summary, [type=checkbox]")) return key === " " || key === "Enter";
  if (target.matches("[type=range]")) return /^(Arrow|Page|Home|End)/.test(key);
  if (!target.matches("input, textarea, select") || /^(Tab|Escape|F\d+)$/.test(key)) return false;
  const shortcut = (event.ctrlKey && !event.altKey) || event.metaKey;
  return !shortcut || key.length > 1 || "acvxyz".includes(key.toLowerCase());
}

export function containKeys(root: EventTarget): void {
  const used = new Set<string>();
  for (const type of ["keydown", "keypress", "keyup"]) {
    root.addEventListener(type, (event) => {
      const { code } = event as KeyboardEvent;
      if (type === "keydown") {
        if (event.defaultPrevented || usedNatively(event as KeyboardEvent)) used.add(code);
        else used.delete(code);
      }
      if (used.has(code)) event.stopPropagation();
    });
  }
}
