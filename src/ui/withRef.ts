import { forwardRef, version, type ReactElement, type ReactNode, type Ref } from "react";

// React 19 passes `ref` with the other props. React 18 holds it apart.
const isRefAProp = /* @__PURE__ */ Number.parseInt(version) >= 19;

/**
 * Lets a component read `ref` from its props on React 18 too, with no component around it.
 * On React 19 the component is returned as it is.
 */
export function withRef<Props extends { ref?: unknown }>(
  draw: (props: Props) => ReactNode,
): (props: Props) => ReactNode;
export function withRef(draw: (props: object) => ReactNode): (props: object) => ReactNode {
  if (isRefAProp) return draw;
  const forwarded = forwardRef((props, ref) => draw(ref ? { ...props, ref } : props));
  return Object.assign(forwarded, { name: draw.name, displayName: draw.name });
}

/** The ref that an element was given. Each version of React warns if it is read the other's way. */
export function refOf<Instance>(
  element: ReactElement<{ ref?: Ref<Instance> }> & { ref?: Ref<Instance> },
): Ref<Instance> | undefined {
  return isRefAProp ? element.props.ref : element.ref;
}
