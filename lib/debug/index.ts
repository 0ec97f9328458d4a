export { traceToOpenTelemetry, type OpenTelemetryTracer } from './open-telemetry.js';
