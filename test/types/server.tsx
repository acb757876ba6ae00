import { BaseComponent, CustomElement, type CurrentRoute, httpError, numberFormat, redirect, schemaOf } from 'enbind';
import { action, createHandler, readForm, renderToString } from 'enbind/server';
import { same } from './same.js';

class Member {
  age: number | null = null;
}

@CustomElement('member-form')
class MemberForm extends BaseComponent<{ step: number }> {
  render() {
    return <form n-names method="post" />;
  }
}

const form = await readForm(Member, new FormData(), { formats: { age: numberFormat('de') } });
if (!form.issues) same<Member>()(form.value);
// @ts-expect-error There may be issues instead.
void form.value;
// @ts-expect-error A post is no plain object.
await readForm(Member, { age: '1' });

same<string>()(await renderToString(MemberForm, { props: { step: 1 }, url: new URL('http://localhost/'), form, onRoute: (route) => same<CurrentRoute | undefined>()(route) }));
await renderToString(MemberForm, { form: { ...form, issues: [{ message: 'Too young.', path: ['age'] }] } });
// @ts-expect-error A prop of the wrong type.
await renderToString(MemberForm, { props: { step: '1' } });
// @ts-expect-error No such prop.
await renderToString(MemberForm, { props: { stepp: 1 } });
// @ts-expect-error No component.
await renderToString(Member);

const result = await schemaOf(Member, { strict: true })['~standard'].validate({});
if (!result.issues) same<Member>()(result.value);

const handle = createHandler(MemberForm, {
  shell: '<!--app-->',
  context: async (request) => ({ step: request.url.length }),
  props: (context) => ({ step: context.step }),
  actions: {
    '/a': action(Member, async (member, { params }) => (same<Member>()(member), params.id ? redirect('/b') : httpError(404, 'None'))),
    '/b': action(Member, () => ({ issues: [{ message: 'No', path: ['name'] }] })),
    '/c': action(Member, async () => {}),
    // @ts-expect-error An address needs `redirect`.
    '/d': action(Member, () => 1),
  },
});
same<Response>()(await handle(new Request('http://localhost/')));
