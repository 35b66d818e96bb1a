// Changes to a table of cells in the layout of formats/table/. Whether it is a problem is for the server to say.

const RELATIONS = ["<=", ">=", "=", "between"];
const TYPES = ["integer", "binary", "continuous"];
const isRelation = (cell) => /^([<>=≤≥]{1,2}|between)$/i.test(cell.trim());
const isObjective = (row) => /^(min|max)(imi[sz]e|imum)?(\s|:|$)/i.test(row[0].trim()) && !row.some(isRelation);
const settingOf = (row) =>
  row.some(isRelation) ? undefined : /^(type|lower|upper)\b/i.exec(row[0].trim())?.[1].toLowerCase();

export function columnName(column) {
  return (column >= 26 ? columnName(Math.floor(column / 26) - 1) : "") + String.fromCharCode(65 + (column % 26));
}

// Cells as a spreadsheet puts them on the clipboard.
export function clipboardCells(text) {
  const unquoted = (cell) => (/^".*"$/.test(cell) ? cell.slice(1, -1).replaceAll('""', '"') : cell);
  return text
    .replace(/[\r\n]+$/, "")
    .split(/\r\n?|\n/)
    .map((line) => line.split("\t").map(unquoted));
}

export class Sheet {
  constructor(rows) {
    const width = rows.reduce((most, row) => Math.max(most, row.length), 1);
    this.rows = rows.map((row) => [...row, ...Array(width - row.length).fill("")]);
  }

  get width() {
    return this.rows[0].length;
  }

  // The row of the variables' names, the column of the relations, and the first row after the constraints.
  get layout() {
    const { rows } = this;
    const objective = rows.findIndex((row, i) => i > 0 && isObjective(row));
    const header = Math.max(
      0,
      rows.findLastIndex((row, i) => i < objective && row.slice(1).some(Boolean) && !row.some(isRelation)),
    );
    const relation = rows.find((row) => row.some(isRelation))?.findIndex(isRelation) ?? Math.max(1, this.width - 2);
    const end =
      Math.max(
        header + 1,
        objective,
        rows.findLastIndex((row) => row.some(isRelation)),
      ) + 1;
    return { header, objective, relation, end };
  }

  choices(i, j, { relation }) {
    if (j === relation && isRelation(this.rows[i][j])) return RELATIONS;
    return j > 0 && j < relation && settingOf(this.rows[i]) === "type" ? TYPES : null;
  }

  addVariable() {
    const { header, relation } = this.layout;
    const name = unusedName("x", this.rows[header], relation);
    for (const [i, row] of this.rows.entries()) {
      row.splice(relation, 0, i === header ? name : ({ type: "integer", lower: "0" }[settingOf(row)] ?? ""));
    }
    return [header, relation];
  }

  addRow() {
    const { objective, relation, end } = this.layout;
    this.rows = new Sheet([...this.rows, Array(relation + 2).fill("")]).rows.slice(0, -1); // room for a relation
    const row = Array(this.width).fill("");
    row[0] = unusedName(
      "c",
      this.rows.map(([name]) => name),
      Math.max(1, end - objective),
    );
    row.splice(relation, 2, "<=", "0");
    this.rows.splice(end, 0, row);
    return [Math.min(end, this.rows.length - 1), 1];
  }

  removeColumn(j) {
    for (const row of this.rows) row.splice(j, 1);
  }

  removeRow(i) {
    this.rows.splice(i, 1);
  }

  // A whole table takes this one's place. A part goes in at cell (i, j), and gets the variables and rows it needs.
  paste(block, i, j) {
    const part = new Sheet(block);
    if (part.layout.objective > 0) {
      this.rows = part.rows;
      return;
    }
    const relationAt = part.rows.find((row) => row.some(isRelation))?.findIndex(isRelation);
    const { relation, end } = this.layout;
    if (j < relation) for (let more = j + (relationAt ?? part.width) - relation; more > 0; more--) this.addVariable();
    if (i < end) for (let more = i + block.length - end; more > 0; more--) this.addRow();
    const gap = relationAt === undefined ? 0 : Math.max(0, this.layout.relation - j - relationAt);
    part.rows.forEach((cells, k) => {
      this.rows[i + k] ??= Array(j).fill("");
      this.rows[i + k].splice(j, cells.length + gap, ...cells.toSpliced(relationAt ?? 0, 0, ...Array(gap).fill("")));
    });
    this.rows = new Sheet(this.rows).rows;
  }
}

function unusedName(letter, names, number) {
  while (names.includes(letter + number)) number++;
  return letter + number;
}
