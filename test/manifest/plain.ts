import type { FancyButtonElement } from './custom-elements.js';

const card = document.createElement('user-card');
card.maxCount = 2;
card.user = { name: 'Guest', role: 'guest', friends: [], place: [1, 2], scores: { chess: [1, null] } };
card.addEventListener('user-picked', ({ detail }) => detail.user?.friends[0].born?.getTime());
card.addEventListener('closed', ({ detail }) => detail.by.name.length);
card.addEventListener('click', ({ clientX }) => clientX);
card.pick() satisfies boolean;
document.querySelector('star-rating')!.value.toFixed();
document.body.append(card);
export const submits = (button: FancyButtonElement) => button.type === 'submit';

// @ts-expect-error A number is no text.
card.maxCount = '2';
// @ts-expect-error The union lacks it.
card.size = 'huge';
// @ts-expect-error It has only a getter.
card.initials = 'G';
// @ts-expect-error State is no property.
card.hovered = true;
// @ts-expect-error The detail is a boolean.
card.addEventListener('toggled', ({ detail }) => detail.length);
