import { useEffect, useRef, useState, type ReactNode } from "react";
import { Button } from "../controls/Button.js";
import { Icon } from "../controls/Icon.js";
import { samplePrefix, writeShareHash } from "../storage/shareLink.js";
import type { Code } from "./content.js";

const outcomes = { copied: "Copied", refused: "Selected: copy it with your keyboard" };

export function CodeBlock({ code, children }: { code: Code; children: ReactNode }): ReactNode {
  const [outcome, setOutcome] = useState<keyof typeof outcomes>();
  const block = useRef<HTMLPreElement>(null);

  useEffect(() => {
    if (!outcome) return undefined;
    const timer = setTimeout(() => setOutcome(undefined), 3000);
    return () => clearTimeout(timer);
  }, [outcome]);

  async function copy(): Promise<void> {
    try {
      await navigator.clipboard.writeText(code.text);
      setOutcome("copied");
    } catch {
      if (block.current) window.getSelection()?.selectAllChildren(block.current);
      setOutcome("refused");
    }
  }

  return (
    <div className="prose-code" data-sample={code.sample && ""}>
      <div className="prose-code-actions">
        <span role="status">{outcome && outcomes[outcome]}</span>
        {code.sample && (
          <a className="ft-button" data-size="s" href={writeShareHash(code.sample, samplePrefix)}>
            <Icon name="code" />
            Open in the editor
          </a>
        )}
        <Button
          icon={outcome === "copied" ? "check" : "copy"}
          label="Copy the code"
          onClick={() => void copy()}
        />
      </div>
      <pre ref={block} tabIndex={0}>
        <code>{children}</code>
      </pre>
    </div>
  );
}
