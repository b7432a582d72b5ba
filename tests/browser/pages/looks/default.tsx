import { Journey } from "./Journey.tsx";

export default function DefaultLook() {
  return <Journey />;
}
