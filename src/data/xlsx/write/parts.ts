// The XML of a workbook with one sheet, as ECMA-376 describes it.

const prolog = '<?xml version="1.0" encoding="UTF-8" standalone="yes"?>\n';
const schemas = "http://schemas.openxmlformats.org";
const main = `${schemas}/spreadsheetml/2006/main`;
const relations = `${schemas}/officeDocument/2006/relationships`;
const mediaType = "application/vnd.openxmlformats-officedocument.spreadsheetml";

export const workbookMediaType = `${mediaType}.sheet`;
export const sheetPath = "xl/worksheets/sheet1.xml";

export function escapeXml(text: string): string {
  return text.replace(/[&<>"]/g, (mark) => `&#${mark.charCodeAt(0)};`);
}

/** What XML can't hold or would change, and an underscore that would read as such an escape. */
const unwritable = /(?![\t\n])\p{Cc}|[\p{Cs}\ufffe\uffff]|_(?=x[\da-f]{4})/giu;

export function escapeText(text: string): string {
  return escapeXml(text).replace(unwritable, (character) => {
    const code = character.charCodeAt(0).toString(16).toUpperCase();
    return `_x${code.padStart(4, "0")}_`;
  });
}

function relationships(targets: Record<string, string>): string {
  const items = Object.entries(targets).map(
    ([type, target], at) =>
      `<Relationship Id="rId${at + 1}" Type="${relations}/${type}" Target="${target}"/>`,
  );
  return `${prolog}<Relationships xmlns="${schemas}/package/2006/relationships">${items.join("")}</Relationships>`;
}

const contentTypes = `${prolog}<Types xmlns="${schemas}/package/2006/content-types">
<Default Extension="rels" ContentType="application/vnd.openxmlformats-package.relationships+xml"/>
<Default Extension="xml" ContentType="application/xml"/>
<Override PartName="/xl/workbook.xml" ContentType="${mediaType}.sheet.main+xml"/>
<Override PartName="/xl/styles.xml" ContentType="${mediaType}.styles+xml"/>
<Override PartName="/${sheetPath}" ContentType="${mediaType}.worksheet+xml"/>
</Types>`;

/** The styles that every workbook has. One for each number format follows them. */
export const styleIds = { heading: 1, text: 2, lines: 3, firstFormat: 4 };
const textFormatId = 49;
const firstCustomFormatId = 164;

function styles(formats: readonly string[]): string {
  const style = (format: number, font = 0, alignment = ""): string =>
    `<xf numFmtId="${format}" fontId="${font}" fillId="0" borderId="0" xfId="0" applyNumberFormat="1" applyFont="1" applyAlignment="1">${alignment}</xf>`;
  const codes = formats.map(
    (code, at) =>
      `<numFmt numFmtId="${firstCustomFormatId + at}" formatCode="${escapeXml(code)}"/>`,
  );
  const cellStyles = [
    style(0),
    style(textFormatId, 1),
    style(textFormatId),
    style(textFormatId, 0, '<alignment wrapText="1"/>'),
    ...formats.map((_, at) => style(firstCustomFormatId + at)),
  ];
  const font = '<sz val="11"/><name val="Calibri"/>';
  return `${prolog}<styleSheet xmlns="${main}">
${codes.length > 0 ? `<numFmts count="${codes.length}">${codes.join("")}</numFmts>` : ""}
<fonts count="2"><font>${font}</font><font><b/>${font}</font></fonts>
<fills count="2"><fill><patternFill patternType="none"/></fill><fill><patternFill patternType="gray125"/></fill></fills>
<borders count="1"><border><left/><right/><top/><bottom/><diagonal/></border></borders>
<cellStyleXfs count="1"><xf numFmtId="0" fontId="0" fillId="0" borderId="0"/></cellStyleXfs>
<cellXfs count="${cellStyles.length}">${cellStyles.join("")}</cellXfs>
<cellStyles count="1"><cellStyle name="Normal" xfId="0" builtinId="0"/></cellStyles>
</styleSheet>`;
}

/** Excel allows 31 characters, no apostrophe at either end, and none of a few signs. */
function sheetName(wanted: string): string {
  const name = wanted.replace(/[\\/?*:[\]\p{Cc}]/gu, " ").slice(0, 31);
  return name.replace(/^['\s]+|['\s\p{Cs}]+$/gu, "") || "Sheet1";
}

/** Every part but the sheet, by path. */
export function smallParts(name: string, formats: readonly string[]): Record<string, string> {
  return {
    "[Content_Types].xml": contentTypes,
    "_rels/.rels": relationships({ officeDocument: "xl/workbook.xml" }),
    "xl/workbook.xml": `${prolog}<workbook xmlns="${main}" xmlns:r="${relations}">
<bookViews><workbookView/></bookViews>
<sheets><sheet name="${escapeText(sheetName(name))}" sheetId="1" r:id="rId1"/></sheets>
</workbook>`,
    "xl/styles.xml": styles(formats),
    "xl/_rels/workbook.xml.rels": relationships({
      worksheet: "worksheets/sheet1.xml",
      styles: "styles.xml",
    }),
  };
}

/** What stands before a sheet's rows: its size, a frozen header and the columns' widths. */
export function sheetStart(widths: readonly number[], lastCell: string): string {
  const columns = widths.map(
    (width, at) => `<col min="${at + 1}" max="${at + 1}" width="${width}" customWidth="1"/>`,
  );
  return `${prolog}<worksheet xmlns="${main}"><dimension ref="A1:${lastCell}"/>
<sheetViews><sheetView workbookViewId="0"><pane ySplit="1" topLeftCell="A2" activePane="bottomLeft" state="frozen"/></sheetView></sheetViews>
${columns.length > 0 ? `<cols>${columns.join("")}</cols>` : ""}<sheetData>`;
}

export const sheetEnd = "</sheetData></worksheet>";
