import * as formtable from "formtable";
import { useState } from "react";

const parts = Array.from({ length: 10_000 }, (_, value) => ({ label: `Part ${value}`, value }));

const language = new URLSearchParams(location.search).get("language");
if (language !== null) Object.defineProperty(navigator, "language", { value: language });

/** One input, named and set up by the page's address, in a native form that clips. */
export default function Page() {
  const address = new URLSearchParams(location.search);
  const Input = formtable[address.get("input")];
  const props = JSON.parse(address.get("props") ?? "{}");
  const [value, setValue] = useState(props.value);
  const [finished, setFinished] = useState();
  const [problem, setProblem] = useState(null);
  const [submitted, setSubmitted] = useState([]);
  return (
    <>
      <form
        className="ft-root"
        style={{ contentVisibility: "auto", overflow: "hidden", padding: 8 }}
        data-ft-theme={address.get("theme")}
        onSubmit={(event) => {
          event.preventDefault();
          setSubmitted([...submitted, value]);
        }}
      >
        <label htmlFor="field">Field</label>{" "}
        <Input
          id="field"
          options={parts}
          {...props}
          value={value}
          onChanging={setValue}
          onChange={setFinished}
          onUnreadable={setProblem}
        />{" "}
        <button>Save</button>
      </form>
      <button onClick={() => setValue(props.value)}>Restore</button>
      <pre>{JSON.stringify({ value, finished, problem, submitted })}</pre>
    </>
  );
}
