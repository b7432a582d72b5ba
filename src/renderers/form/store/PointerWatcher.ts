// A native <select> that opens on mousedown swallows the mouseup.
const longestPress = 1000;

/**
 * Holds work back while a mouse button is down. Pressing elsewhere blurs a field, and an error that
 * came or went at that moment would move the target from under the pointer and lose the click.
 */
export class PointerWatcher {
  private deferred: (() => void)[] | undefined;

  readonly onPointerDown = (): void => {
    if (this.deferred) return;
    const deferred: (() => void)[] = (this.deferred = []);
    const end = (): void => {
      if (this.deferred !== deferred) return;
      this.deferred = undefined;
      for (const work of deferred) work();
    };
    // The click follows the release within the same task.
    window.addEventListener("mouseup", () => setTimeout(end), { once: true, capture: true });
    setTimeout(end, longestPress);
  };

  deferUntilPointerUp(work: () => void): void {
    if (this.deferred) this.deferred.push(work);
    else work();
  }
}
