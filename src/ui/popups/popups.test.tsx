import { act, fireEvent, render, screen, waitFor } from "@testing-library/react";
import { BasePopover, FocusManager, Popover, Tooltip, usePopover } from "formtable";
import { createRef, useState } from "react";
import { expect, test, vi } from "vitest";
import userEvent from "@testing-library/user-event";

test("a popover only asks to open, and its target keeps its handler and ref", async () => {
  const [onClick, onOpenChange, ref] = [vi.fn(), vi.fn(), createRef<HTMLButtonElement>()];
  const target = (
    <button ref={ref} onClick={onClick}>
      Filters
    </button>
  );
  const { rerender } = render(<Popover {...{ target, onOpenChange }}>Body</Popover>);
  await userEvent.click(ref.current);
  expect(onClick).toHaveBeenCalledOnce();
  expect(onOpenChange.mock.calls).toEqual([[true]]);
  expect(screen.queryByText("Body")).toBeNull();
  rerender(
    <Popover target={target} open size="l" bezel={false}>
      Body
    </Popover>,
  );
  const popover = await screen.findByRole("dialog", { name: "Filters" });
  expect([popover.dataset.size, popover.dataset.bezel]).toEqual(["l", undefined]);
});

test("usePopover, FocusManager and BasePopover compose", async () => {
  const second = createRef<HTMLButtonElement>();
  function Composed() {
    const [open, setOpen] = useState(false);
    const popover = usePopover({ open, onOpenChange: setOpen, initialFocus: second });
    return (
      <>
        <button {...popover.getTargetProps()}>Open</button>
        <FocusManager {...popover.getFocusProps()}>
          <BasePopover {...popover.getPopoverProps()} inverse>
            <button>First</button>
            <button ref={second}>Second</button>
          </BasePopover>
        </FocusManager>
      </>
    );
  }
  render(<Composed />);
  await userEvent.click(screen.getByText("Open"));
  await waitFor(() => expect(second.current).toHaveFocus());
  expect(screen.getByRole("dialog")).toHaveAttribute("data-inverse");
  await userEvent.keyboard("{Escape}");
  await waitFor(() => expect(screen.getByText("Open")).toHaveFocus());
});

test("a tooltip opens after 300 ms, closes after 100 ms and adds to a description", async () => {
  vi.useFakeTimers();
  render(
    <Tooltip id="tip" arrow={false} target={<button aria-describedby="help">Net</button>}>
      Before tax
    </Tooltip>,
  );
  const isOpenAfter = async (milliseconds) => {
    await act(() => vi.advanceTimersByTimeAsync(milliseconds));
    return screen.queryByRole("tooltip") !== null;
  };
  fireEvent.mouseEnter(screen.getByText("Net"));
  expect([await isOpenAfter(299), await isOpenAfter(1)]).toEqual([false, true]);
  expect(screen.getByText("Net")).toHaveAttribute("aria-describedby", "help tip");
  expect(screen.getByRole("tooltip").children).toHaveLength(0);
  fireEvent.mouseLeave(screen.getByText("Net"));
  expect([await isOpenAfter(99), await isOpenAfter(1)]).toEqual([true, false]);
  vi.useRealTimers();
});
