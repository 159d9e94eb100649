import { DELIVERY_STATUSES } from "@rosterd/contracts/constants";
import type { StatusResponse } from "@rosterd/contracts/system";
import type { VNode } from "preact";

type Hour = StatusResponse["hours"][number];

const totalOf = (hour: Hour): number => DELIVERY_STATUSES.reduce((sum, status) => sum + hour[status], 0);
const clockOf = ({ hour }: Hour): string => new Date(hour).toLocaleTimeString(undefined, { timeStyle: "short" });

function Bar({ hour, x, peak }: { hour: Hour; x: number; peak: number }): VNode {
  let top = 100;
  return (
    <g>
      <title>{`${clockOf(hour)}: ${DELIVERY_STATUSES.map((status) => `${hour[status]} ${status}`).join(", ")}`}</title>
      {DELIVERY_STATUSES.filter((status) => hour[status] > 0).map((status) => {
        // One failure among thousands must still be visible.
        const height = Math.max(1.5, (hour[status] / peak) * 96);
        top -= height;
        return <rect key={status} class={status} x={x + 1} y={top} width={8} height={height} />;
      })}
    </g>
  );
}

export function Chart({ hours }: { hours: Hour[] }): VNode {
  const peak = Math.max(...hours.map(totalOf));
  return (
    <>
      <p class="axis">Busiest hour: {peak.toLocaleString()}</p>
      <svg
        class="chart"
        viewBox={`0 0 ${hours.length * 10} 100`}
        preserveAspectRatio="none"
        role="img"
        aria-label="Deliveries per hour, by status"
      >
        {hours.map((hour, index) => (
          <Bar key={hour.hour} hour={hour} x={index * 10} peak={peak} />
        ))}
      </svg>
      <div class="axis">
        {hours.map((hour, index) => index % 6 === 0 && <span key={hour.hour}>{clockOf(hour)}</span>)}
        <span>now</span>
      </div>
      <div class="legend">
        {DELIVERY_STATUSES.map((status) => (
          <a key={status} class={`badge ${status}`} href={`#/deliveries?status=${status}`}>
            {hours.reduce((sum, hour) => sum + hour[status], 0).toLocaleString()} {status}
          </a>
        ))}
      </div>
    </>
  );
}
