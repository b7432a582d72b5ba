import { render } from "@testing-library/react";
import { version } from "react";
import { version as domVersion } from "react-dom";
import { useForm } from "react-hook-form";
import { expect, test } from "vitest";

test("these tests and their dependencies share one React 18", () => {
  function Version() {
    // A hook from a second copy of React would throw.
    useForm();
    return `${version} ${domVersion}`;
  }
  expect(render(<Version />).container).toHaveTextContent(/^18\.3\.\S+ 18\.3\./);
});
