import type { ScalarNode } from "../../../schema/model/node.js";
import { findOption } from "../../../schema/types/choices.js";
import { flagRules } from "../../../schema/types/shared/flagRules.js";
import { zoneOf } from "../../../schema/types/times.js";
import type { Parsed } from "../../../schema/types/TypeDefinition.js";
import { formatDate, isDate } from "../../../values/dates.js";
import { readDate, readTime } from "../../../values/dateSpellings.js";
import { parseMoment } from "../../../values/moments.js";
import { fromLooseJson } from "../../records/looseJson.js";
import type { CsvContext, CsvOptionName } from "../options.js";
import type { Conventions } from "./conventions.js";
import { readFlag } from "./flagSpellings.js";
import { bareNumber, hasTooManyDigits, numberReadings, splitAmount } from "./numberSpellings.js";

export type CellReading =
  | { ok: true; value: unknown }
  | { ok: false; message: string; option?: CsvOptionName };

export interface ColumnContext extends CsvContext {
  conventions: Conventions;
  delimiter: string;
}

export function unreadable(text: string, reason: string, { texts }: CsvContext): CellReading {
  const shown = text.length > 60 ? `${text.slice(0, 60)}…` : text;
  return { ok: false, message: texts.unreadable(shown, reason) };
}

function explained(parsed: Parsed, text: string, context: CsvContext): CellReading {
  return parsed.ok ? parsed : unreadable(text, parsed.message, context);
}

function readNumber(text: string, node: ScalarNode, context: ColumnContext): CellReading {
  const { messages, options, conventions } = context;
  const bare = bareNumber(text, node.hints.currency, context.locale);
  const readings = numberReadings(bare);
  const { ".": withPoint, ",": withComma } = readings;
  let value = options.decimal ? readings[options.decimal] : (withPoint ?? withComma);

  if (!options.decimal && value !== (withComma ?? withPoint)) {
    const { decimal } = conventions;
    if (!decimal)
      return { ok: false, message: context.texts.ambiguousNumber(text), option: "decimal" };
    value = readings[decimal];
  }
  if (value !== undefined) return { ok: true, value };
  const { currency } = node.hints;
  if (currency !== undefined && splitAmount(bare).sign !== undefined)
    return unreadable(text, context.texts.otherCurrency(currency), context);
  return unreadable(
    text,
    hasTooManyDigits(bare) ? messages.tooManyDigits : messages.number,
    context,
  );
}

function readDateOrMoment(text: string, node: ScalarNode, context: ColumnContext): CellReading {
  const { messages, texts, options, locale } = context;
  const { parse } = node.definition;
  const isMoment = node.definition.temporal === "moment";
  // What is already in the stored form keeps its every digit.
  const isStored = isMoment ? /^.{10}T[^z]+$/.test(text) && parseMoment(text) : isDate(text);
  if (isStored) return parse(text, node, context);

  const fail = (): CellReading =>
    unreadable(text, isMoment ? messages.moment : messages.date, context);
  const spelled = readDate(text, locale, options.firstYear);
  if (!spelled)
    return /^\d{5}([.,]\d+)?$/.test(text) ? unreadable(text, texts.serialDate, context) : fail();
  const { days, time } = spelled;
  if (spelled.lacksCentury)
    return { ok: false, message: texts.shortYear(text), option: "firstYear" };

  let day = options.dateOrder ? days[options.dateOrder] : (days.dmy ?? days.mdy);
  if (!options.dateOrder && days.dmy && days.mdy && days.dmy !== days.mdy) {
    const order = context.conventions.dateOrder ?? spelled.usual;
    if (!order) {
      const message = texts.ambiguousDate(
        text,
        formatDate(days.dmy, locale),
        formatDate(days.mdy, locale),
      );
      return { ok: false, message, option: "dateOrder" };
    }
    day = days[order];
  }
  if (day === undefined) return fail();
  // Spreadsheets add midnight to a date. Any other time would be lost.
  if (!isMoment) return /[1-9]/.test(time?.clock ?? "") ? fail() : parse(day, node, context);

  const { clock = "00:00", offset = "" } = time ?? {};
  const moment = parse(
    `${day}T${clock.length === 5 ? `${clock}:00` : clock}${offset}`,
    node,
    context,
  );
  if (moment.ok) return moment;
  if (offset !== "") return fail();
  return { ok: false, message: texts.skippedTime(text, zoneOf(node, context.timezone)) };
}

function readChoice(text: string, node: ScalarNode, context: ColumnContext): CellReading {
  const { parse } = node.definition;
  const parsed = parse(text, node, context);
  if (parsed.ok) return parsed;
  // The file may have been written in the schema's own language, or by value.
  const untranslated = parse(text, node, context.untranslated);
  if (untranslated.ok) return untranslated;
  const option = findOption(node, fromLooseJson(text)) ?? findOption(node, readFlag(text));
  return option ? { ok: true, value: option.value } : explained(parsed, text, context);
}

/** One value, from text that is not empty. Spellings are put into the form that the type reads. */
export function readScalar(text: string, node: ScalarNode, context: ColumnContext): CellReading {
  const { app, filter, parse } = node.definition;
  const own = app?.parse(text, node, context);
  if (own) return explained(own, text, context);
  if (node.options) return readChoice(text, node, context);
  if (filter === "dateRange") return readDateOrMoment(text.trim(), node, context);
  if (node.valueType === "any") return { ok: true, value: fromLooseJson(text) };
  if (node.valueType === "number") return readNumber(text.trim(), node, context);
  if (node.valueType === "boolean") {
    const value = readFlag(text.trim());
    if (value !== undefined) return { ok: true, value };
    return explained(flagRules.parse(text, node, context), text, context);
  }
  const parsed = parse(text, node, context);
  const time = !parsed.ok && node.definition.temporal === "clock" ? readTime(text) : undefined;
  return explained(time ? parse(time.clock + time.offset, node, context) : parsed, text, context);
}
