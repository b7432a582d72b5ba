let opening: Promise<Window> | undefined;

function openFrame(): Promise<Window> {
  return new Promise((resolve, reject) => {
    const frame = document.createElement("iframe");
    // Without allow-same-origin the frame's origin is opaque, so it can reach nothing of the page's.
    frame.setAttribute("sandbox", "allow-scripts");
    frame.src = "sandbox.html";
    frame.title = "Zod sandbox";
    frame.hidden = true;
    frame.addEventListener("load", () => {
      if (frame.contentWindow) resolve(frame.contentWindow);
      else reject(new Error("The sandbox’s frame didn’t open."));
    });
    document.body.append(frame);
  });
}

export interface SandboxWorker {
  /** Rejects if no answer comes in time. */
  ask: (request: unknown, seconds: number, lateMessage: string) => Promise<unknown>;
  end: () => void;
}

/** Starts a worker inside the sandboxed frame. Unlike a frame's own script, it can be ended. */
export async function startWorker(): Promise<SandboxWorker> {
  opening ??= openFrame();
  const [frame, runner] = await Promise.all([opening, import("virtual:zod-runner")]);
  const calls = new MessageChannel();
  const control = new MessageChannel();
  frame.postMessage(runner.default, "*", [calls.port2, control.port2]);
  return {
    ask: (request, seconds, lateMessage) =>
      new Promise((resolve, reject) => {
        const reply = new MessageChannel();
        calls.port1.postMessage(request, [reply.port2]);
        const timer = setTimeout(() => reject(new Error(lateMessage)), seconds * 1000);
        reply.port1.onmessage = ({ data }) => {
          clearTimeout(timer);
          reply.port1.close();
          resolve(data);
        };
      }),
    end: () => control.port1.postMessage("end"),
  };
}
