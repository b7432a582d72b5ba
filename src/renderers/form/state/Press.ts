// A native list that opens on a press swallows its end.
const longestPress = 1000;

/**
 * Holds work back while a mouse button is down. Pressing elsewhere blurs a field, and an error that
 * came or went at that moment would move the target from under the pointer and lose the click.
 */
export class Press {
  private held: (() => void)[] | undefined;

  readonly begin = (): void => {
    if (this.held) return;
    const held: (() => void)[] = (this.held = []);
    const end = (): void => {
      if (this.held !== held) return;
      this.held = undefined;
      for (const work of held) work();
    };
    // The click follows the release within the same task.
    window.addEventListener("mouseup", () => setTimeout(end), { once: true, capture: true });
    setTimeout(end, longestPress);
  };

  after(work: () => void): void {
    if (this.held) this.held.push(work);
    else work();
  }
}
