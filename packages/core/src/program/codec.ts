import { RuleError } from '../errors.js';
import type { Domain, DomainValues, InternedDomain } from '../language/domain.js';
import { Interner } from './interner.js';

/** Translates between the values of domains and the engine's integers. */
export class Codec {
  constructor(
    private readonly numbered: ReadonlyMap<string, DomainValues>,
    private readonly interners: Map<string, Interner> = new Map(),
  ) {}

  /** How many values a domain has; Infinity where that depends on the input or is unknown. */
  size(domain: Domain): number {
    return this.numbered.get(domain.name)?.size ?? Infinity;
  }

  get internedCount(): number {
    let count = 0;
    for (const interner of this.interners.values()) count += interner.values.length;
    return count;
  }

  interner(domain: Domain): Interner {
    let interner = this.interners.get(domain.name);
    if (interner === undefined) {
      interner = new Interner((domain as InternedDomain<unknown>).options);
      this.interners.set(domain.name, interner);
    }
    return interner;
  }

  /** `place` starts the message if the value is not in the domain. */
  encode(domain: Domain, value: unknown, place: string): number {
    if (domain.kind === 'interned') return this.interner(domain).intern(value);
    const size = this.size(domain);
    if (typeof value === 'number' && value === (value | 0) && (size === Infinity || (value >= 0 && value < size))) {
      return value;
    }
    const range = size === Infinity ? 'an integer' : `an integer from 0 to ${size - 1}`;
    throw new RuleError(`${place}: ${String(value)} is not a ${domain.name} (${range})`);
  }

  decode(domain: Domain, code: number): unknown {
    return domain.kind === 'interned' ? this.interner(domain).values[code] : code;
  }

  /** A codec for one run, so that the values of one input are forgotten with it. */
  fork(): Codec {
    const interners = new Map<string, Interner>();
    for (const [name, interner] of this.interners) interners.set(name, interner.copy());
    return new Codec(this.numbered, interners);
  }
}

/** The different codes of a function's results, without `undefined` and positions outside the input. */
export function encodeResults(
  codec: Codec,
  domain: Domain,
  values: Iterable<unknown>,
  place: string,
  lastPosition: number,
): number[] {
  const codes: number[] = [];
  for (const value of values) {
    if (value === undefined) continue;
    const code = codec.encode(domain, value, place);
    if (domain.kind !== 'position' || (code >= 0 && code <= lastPosition)) codes.push(code);
  }
  return codes.length < 2 ? codes : [...new Set(codes)];
}
