import { DataTable } from "formtable";

const header = [
  { key: "chart", value: "Chart" },
  { key: "note", value: "Note" },
];
const chart = <div style={{ width: 600 }}>Wide</div>;

export default function WideCellPage() {
  return (
    <main style={{ width: 500 }}>
      <DataTable header={header} data={[{ id: 1, chart, note: "Beside" }]} identifier="id" />
    </main>
  );
}
