import { useRef } from 'react';
import type { UserCardElement } from './custom-elements.js';

export function Page() {
  const card = useRef<UserCardElement>(null);
  return (
    <>
      <user-card ref={card} key="a" className="wide" maxCount={2} tags={['new']} onuser-picked={({ detail }) => detail.reason.length} onClick={() => card.current?.pick()}>
        <b slot="header">Guest</b>
      </user-card>
      <plain-note />
      {/* @ts-expect-error A number is no text. */}
      <user-card maxCount="2" />
      {/* @ts-expect-error There is no such prop. */}
      <star-rating stars={2} />
      {/* @ts-expect-error The detail is a boolean. */}
      <user-card ontoggled={({ detail }) => detail.length} />
      {/* @ts-expect-error The tag is internal. */}
      <inner-part />
    </>
  );
}
