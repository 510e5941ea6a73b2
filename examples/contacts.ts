// A contact book: a menu, with a form in a pop-up panel. It prints the book as JSON when it ends.
import * as c from 'ncursesw';
import * as m from 'ncursesw/menu';
import { update_panels } from 'ncursesw/panel';
import { type Contact, editContact, showLabels } from './contacts/editor.js';

const REQUESTS: Record<string, number> = {
  up: m.REQ_UP_ITEM,
  down: m.REQ_DOWN_ITEM,
  pageup: m.REQ_SCR_UPAGE,
  pagedown: m.REQ_SCR_DPAGE,
  backspace: m.REQ_BACK_PATTERN,
};
const contacts: Contact[] = [
  { name: 'Help desk', email: 'help@example.org', age: '', group: 'Work' },
  { name: 'Payroll', email: 'payroll@example.org', age: '', group: 'Work' },
  { name: 'Town library', email: 'library@example.org', age: '', group: '' },
];

/** Builds the menu anew, which also fits it to the screen. */
function list(menu: m.MENU, selected: number): void {
  const oldItems = m.menu_items(menu);
  m.unpost_menu(menu);
  m.set_menu_items(
    menu,
    contacts.map(({ name, ...details }) =>
      m.new_item(name, Object.values(details).filter(Boolean).join(', ')),
    ),
  );
  oldItems.forEach(m.free_item);
  m.set_menu_format(menu, c.LINES, 1);
  c.erase();
  if (m.post_menu(menu) !== m.E_OK) c.addstr('No contacts yet. F1 adds one.');
  const item = m.menu_items(menu)[Math.min(selected, contacts.length - 1)];
  if (item) m.set_current_item(menu, item);
  showLabels({ 1: 'Add', 2: 'Edit', 3: 'Delete', 8: 'Quit' });
  update_panels();
  c.refresh();
}

async function browse(): Promise<void> {
  const menu = m.new_menu(null);
  m.set_menu_mark(menu, '> ');
  list(menu, 0);
  for await (const event of c.events()) {
    const current = m.current_item(menu);
    let index = current ? m.item_index(current) : 0;
    const name = event.type === 'key' ? event.name : event.type;
    if (name === 'f8') break;
    if (name === 'f1' || (current && (name === 'f2' || name === 'enter'))) {
      const target = name === 'f1' ? contacts.length : index;
      const edited = await editContact(
        contacts[target] ?? { name: '', email: '', age: '', group: '' },
      );
      if (edited) contacts[(index = target)] = edited;
    } else if (name === 'f3') {
      contacts.splice(index, 1);
    } else if (event.type === 'key') {
      m.menu_driver(menu, event.text || (REQUESTS[name] ?? m.REQ_CLEAR_PATTERN));
      continue;
    }
    list(menu, index);
  }
}

c.slk_init(1);
await c.withScreen(browse, { nonBlocking: true });
console.log(JSON.stringify(contacts));
