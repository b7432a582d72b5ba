import type { ReactNode } from "react";
import { Icon } from "../controls/Icon.js";
import type { Problem } from "../sources/problems.js";

interface ProblemsProps {
  text: string;
  /** Undefined until the first answer is in. */
  problems: readonly Problem[] | undefined;
  onPick: (problem: Problem) => void;
}

const mostListed = 50;
const nouns = { error: "error", warning: "warning", info: "note" } as const;
const severities = ["error", "warning", "info"] as const;

function summarise(problems: readonly Problem[]): string {
  const counts = severities.flatMap((severity) => {
    const { length } = problems.filter((problem) => problem.severity === severity);
    return length === 0 ? [] : `${length} ${nouns[severity]}${length === 1 ? "" : "s"}`;
  });
  return counts.join(", ") || "No problems";
}

export function Problems({ text, problems, onPick }: ProblemsProps): ReactNode {
  const sorted = severities.flatMap(
    (severity) => problems?.filter((problem) => problem.severity === severity) ?? [],
  );
  const worst = sorted[0]?.severity ?? "check";
  return (
    <section className="problems" aria-label="Problems">
      {sorted.length > 0 && (
        <ul>
          {sorted.slice(0, mostListed).map((problem, index) => (
            <li key={index}>
              <button type="button" onClick={() => onPick(problem)}>
                <Icon name={problem.severity} />
                <span>{problem.message}</span>{" "}
                <small>Line {text.slice(0, problem.from).split("\n").length}</small>
              </button>
            </li>
          ))}
        </ul>
      )}
      <p role="status">
        {problems ? <Icon name={worst} /> : <span className="ft-spinner" />}
        {problems ? summarise(problems) : "Checking…"}
      </p>
    </section>
  );
}
