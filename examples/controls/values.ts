export interface Size {
  id: number;
  name: string;
}

export const SIZES: Size[] = [
  { id: 1, name: 'Small' },
  { id: 2, name: 'Medium' },
  { id: 3, name: 'Large' },
];

/** The view model: one field for each control. */
export class Values {
  text = 'Hello';
  password = '';
  email = '';
  search = '';
  tel = '';
  url = '';
  color = '#4338ca';
  textarea = '';
  editable = 'Edit me';

  number: number | null = null;
  range = 30;

  date = '';
  dateTime = '';
  month = '';
  week = '';
  time = '';
  dateObject: Date | null = null;

  checkbox = false;
  answer: 'yes' | 'no' = 'no';
  list: string[] = [];
  set = new Set<number>();
  radio = 1;
  /** A copy, as it would come from a server, so it takes `n-compare` to find its option. */
  select: Size = { ...SIZES[1] };
  multiple: string[] = [];

  file: File | null = null;
  files: File[] = [];
  hidden = '';

  lazy = '';
  trimmed = '';
  numeric: number | null = null;
  debounced = '';
  digits = '';
  capitals = '';

  tags = 'forms,binding';
  shoelaceText = '';
  shoelaceChecked = false;
  steps = 1;
}

/** Other values, to show that the controls follow the model. */
export function sample(): Partial<Values> {
  return {
    text: 'From the model',
    password: 'secret',
    email: 'user@example.com',
    search: 'lamps',
    tel: '555-0100',
    url: 'https://example.com',
    color: '#14693d',
    textarea: 'Two\nlines',
    editable: 'Replaced',
    number: 2.5,
    range: 80,
    date: '2030-01-15',
    dateTime: '2030-01-15T09:30',
    month: '2030-01',
    week: '2030-W03',
    time: '09:30',
    dateObject: new Date(2030, 0, 15),
    checkbox: true,
    answer: 'yes',
    list: ['blue', 'red'],
    set: new Set([2]),
    radio: 3,
    select: { ...SIZES[2] },
    multiple: ['red', 'green'],
    lazy: 'lazy',
    trimmed: 'trimmed',
    numeric: 42,
    debounced: 'debounced',
    digits: '123',
    capitals: 'ABC',
    tags: 'one,two,three',
    shoelaceText: 'Shoelace',
    shoelaceChecked: true,
    steps: 5,
  };
}
