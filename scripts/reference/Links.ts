import GithubSlugger from "github-slugger";
import type { Node } from "ts-morph";

/** Anchors depend on the headings above them, so links are filled in once every page is written. */
export class Links {
  readonly #ids = new Map<Node, number>();
  readonly #addresses = new Map<string, { file: string; anchor: string }>();

  #idOf(target: Node): number {
    const id = this.#ids.get(target) ?? this.#ids.size;
    this.#ids.set(target, id);
    return id;
  }

  to(target: Node, text: string): string {
    return `[${text}](⟦${this.#idOf(target)}⟧)`;
  }

  heading(text: string, target: Node): string {
    return `### ${text}⟦${this.#idOf(target)}⟧`;
  }

  /** Records a page's anchors, and gives its text with plain headings. */
  readAnchors(file: string, text: string): string {
    const slugger = new GithubSlugger();
    return text.replace(
      /^(#+) (.*?)(?:⟦(\d+)⟧)?$/gm,
      (_, level: string, title: string, id?: string) => {
        const anchor = slugger.slug(title);
        if (id) this.#addresses.set(id, { file, anchor });
        return `${level} ${title}`;
      },
    );
  }

  fillIn(file: string, text: string): string {
    return text.replace(/⟦(\d+)⟧/g, (_, id: string) => {
      const address = this.#addresses.get(id);
      if (!address) throw new Error(`${file} links to a type that has no heading.`);
      return `${address.file === file ? "" : address.file}#${address.anchor}`;
    });
  }
}
