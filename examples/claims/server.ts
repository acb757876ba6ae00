// Runs in Node. It checks a claim with the same class as the form, and keeps nothing.
import { type Issue, schemaOf } from 'enbind';
import { Claim, policies } from './claim.js';

const schema = schemaOf(Claim, { strict: true })['~standard'];

/** As such records come: with keys missing, a `null`, and a date as text. */
const OPEN_CLAIM = {
  policy: 'KF-1234',
  holder: 'Erika Muster',
  approved: false,
  at: '2026-03-14T16:45:00Z',
  damage: 1234.5,
  police: null,
  parties: [{ name: 'Anna Maria', witnesses: [{ name: 'W1' }, { name: 'W2', phone: '030 1' }] }, { name: 'Bert' }],
  payout: { kind: 'card', pan: '4111111111111111' },
};

const isKnown = (number: string): boolean => !number.endsWith('0000');
policies.exists = async (number) => isKnown(number);

/** What only the server knows. To see it, name a party "Blocked". */
function objections({ parties, payout }: Claim): Issue[] {
  const index = parties.findIndex(({ name }) => name === 'Blocked');
  if (index < 0) return [];
  const blocked = { message: 'Party is blocked.', path: ['parties', index, 'name'] };
  return payout.kind === 'card' ? [blocked, { message: 'Card refused.', path: ['payout', 'pan'] }] : [blocked];
}

async function receive(request: Request): Promise<Response> {
  // The photos come as names, and the class has files.
  const result = await schema.validate({ ...(await request.json().catch(() => null)), photos: [] });
  const issues = result.issues ?? objections(result.value);
  return issues.length > 0 ? Response.json({ issues }, { status: 422 }) : Response.json({});
}

export default async function handle(request: Request): Promise<Response> {
  const { pathname, searchParams } = new URL(request.url);
  switch (`${request.method} ${pathname}`) {
    case 'GET /api/claims/open':
      return Response.json(OPEN_CLAIM);
    case 'GET /api/claims/policy':
      return Response.json(isKnown(searchParams.get('number') ?? ''));
    case 'POST /api/claims':
      return receive(request);
    default:
      return new Response('Not found', { status: 404 });
  }
}
