/** The named form as JSON. The text is built directly, since an object would reorder keys such as "1". */
import { printable } from "../../model/messages";
import type { NamedModel } from "../../model/problem";
import { transpose } from "../../sparse/matrix";
import { setNamesOf } from "../unique-names";

export function writeJson(model: NamedModel): string {
  const columns = model.columnNames.map(toJsonString);
  const { start, index, value } = transpose(model.matrix, model.rowNames.length);
  const indicators = new Map(model.indicators?.map((each) => [each.row, each]));
  const setNames = setNamesOf(model);
  const sets = (model.sets ?? []).map(({ type, columns: members }, set) => {
    const fields = [
      `"type": ${type}`,
      `"variables": [${members.map((column) => columns[column]).join(", ")}]`,
    ];
    return `${toJsonString(setNames[set])}: ${inline(fields)}`;
  });
  const constraints = model.rowNames.map((name, row) => {
    const terms: string[] = [];
    for (let entry = start[row]; entry < start[row + 1]; entry++) {
      terms.push(`${columns[index[entry]]}: ${value[entry]}`);
    }
    const bounds = rowBounds(model.rowLower[row], model.rowUpper[row]);
    const indicator = indicators.get(row);
    if (indicator)
      bounds.push(
        `"indicator": ${inline([`"variable": ${columns[indicator.column]}`, `"value": ${indicator.value}`])}`,
      );
    return `${toJsonString(name)}: ${inline([`"terms": ${inline(terms)}`, ...bounds])}`;
  });
  const variables = columns.flatMap((key, column) => {
    const fields = columnFields(model, column);
    return fields.length > 0 ? `${key}: ${inline(fields)}` : [];
  });
  // Every column is listed, with a cost of 0 if need be: the first mention fixes its place.
  const costs = columns.map((key, column) => `${key}: ${model.cost[column]}`);
  const tieBreakers = model.tieBreakers?.map((ties) =>
    inline(columns.flatMap((key, column) => (ties[column] === 0 ? [] : `${key}: ${ties[column]}`))),
  );
  const members = [
    model.name === undefined ? [] : `"name": ${toJsonString(model.name)}`,
    `"sense": "${model.sense}"`,
    `"objective": ${block(costs, "  ")}`,
    model.offset === 0 ? [] : `"offset": ${model.offset}`,
    tieBreakers ? `"tieBreakers": [${tieBreakers.join(", ")}]` : [],
    `"constraints": ${block(constraints, "  ")}`,
    variables.length === 0 ? [] : `"variables": ${block(variables, "  ")}`,
    sets.length === 0 ? [] : `"sets": ${block(sets, "  ")}`,
  ];
  return `${block(members.flat(), "")}\n`;
}

function toJsonString(text: string): string {
  return printable(JSON.stringify(text));
}

/** -1e999 is valid JSON, and `JSON.parse` too reads it as -Infinity. */
function min(lower: number): string {
  return `"min": ${lower === -Infinity ? "-1e999" : lower}`;
}

function rowBounds(lower: number, upper: number): string[] {
  if (lower === upper) return [`"equal": ${lower}`];
  if (upper === Infinity) return [min(lower)];
  return lower === -Infinity ? [`"max": ${upper}`] : [min(lower), `"max": ${upper}`];
}

function columnFields(
  { columnLower, columnUpper, integer, semiContinuous }: NamedModel,
  column: number,
): string[] {
  const fields = columnLower[column] === 0 ? [] : [min(columnLower[column])];
  if (columnUpper[column] < Infinity) fields.push(`"max": ${columnUpper[column]}`);
  if (integer?.[column]) fields.push('"integer": true');
  if (semiContinuous?.[column]) fields.push('"semiContinuous": true');
  return fields;
}

function inline(members: string[]): string {
  return members.length === 0 ? "{}" : `{ ${members.join(", ")} }`;
}

function block(members: string[], indent: string): string {
  return members.length === 0
    ? "{}"
    : `{\n${indent}  ${members.join(`,\n${indent}  `)}\n${indent}}`;
}
