import { describeReport, verdict } from '../doctor/report.js';
import { bareOutcome } from '../engine/bare-outcome.js';
import type { Context } from '../engine/context.js';
import type { Options } from '../engine/options.js';
import type { Outcome } from '../engine/outcome.js';
import { SlipwayError } from '../errors.js';
import type { Stage } from '../manifest/model.js';

export async function examine(context: Context, stage: Stage, options: Options): Promise<Outcome> {
  const { doctor } = await import(/* webpackChunkName: "doctor" */ '../commands/doctor.js');
  const report = await doctor(context, stage, options);
  context.reporter.info(describeReport(report));
  if (report.ok) context.reporter.info(verdict(report));
  const error = report.ok ? undefined : new SlipwayError(verdict(report), 'The log gives a remedy for each.');
  return bareOutcome(stage.name, { error });
}
