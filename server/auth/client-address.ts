import { isIPv4, isIPv6 } from 'node:net';

/** One subscriber has a whole /64. */
function networkOf(ipv6: string): string {
  const [head = [], tail = []] = new URL(`http://[${ipv6}]`).hostname
    .slice(1, -1)
    .split('::')
    .map((part) => part.split(':').filter(Boolean));
  const groups = [...head, ...Array<string>(8 - head.length - tail.length).fill('0'), ...tail];
  return `${groups.slice(0, 4).join(':')}::/64`;
}

function parsed(entry: string): string | undefined {
  // Some proxies add the port.
  const address = entry.trim().replace(/^\[(.*)\](?::\d+)?$|^(?:::ffff:)?([\d.]+)(?::\d+)?$|%.*/i, '$1$2');
  if (isIPv4(address)) return address;
  return isIPv6(address) && URL.canParse(`http://[${address}]`) ? networkOf(address) : undefined;
}

/** Each proxy appends to X-Forwarded-For the address that it saw. Whatever stands before those, the client wrote. */
export function clientAddress(peer: string, forwardedFor: string, proxies: number): string {
  const forwarded = proxies === 0 ? undefined : forwardedFor.split(',').slice(-proxies)[0];
  return parsed(forwarded ?? '') ?? parsed(peer) ?? 'unknown';
}
