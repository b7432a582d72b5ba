import { SchemaForm } from "formtable";
import { useState } from "react";
import { createRoot } from "react-dom/client";

function Host(props) {
  const [sent, setSent] = useState([]);
  return (
    <>
      <SchemaForm {...props} onSubmit={(value) => setSent((before) => [...before, value])} />
      <pre data-testid="sent" hidden>
        {JSON.stringify(sent)}
      </pre>
    </>
  );
}

/** Draws a form from the props that a test passes to `window.showForm`. */
export default function FormPage() {
  const attach = (main) => {
    if (main) window.showForm = (props) => createRoot(main).render(<Host {...props} />);
  };
  return <main ref={attach} style={{ maxWidth: 720 }} />;
}
