import * as c from 'ncursesw';
import * as m from 'ncursesw/menu';

c.withScreen(() => {
  const menu = m.new_menu([m.new_item('tea', 'green'), m.new_item('coffee', 'black')]);
  m.menu_opts_off(menu, m.O_NONCYCLIC);
  m.post_menu(menu);
  while (c.getch() === c.KEY_DOWN) m.menu_driver(menu, m.REQ_DOWN_ITEM);
});
