import * as c from 'ncursesw';
import * as f from 'ncursesw/form';

const name = c.withScreen(() => {
  const field = f.new_field(1, 20, 0, 6, 0, 0);
  f.set_field_back(field, c.A_UNDERLINE);
  f.field_opts_off(field, f.O_AUTOSKIP); // or typing past the end starts the field again
  const form = f.new_form([field]);
  f.post_form(form);
  c.mvaddstr(0, 0, 'Name: ');
  for (let key = c.get_wch(); key !== '\n'; key = c.get_wch())
    f.form_driver(form, key === c.KEY_BACKSPACE ? f.REQ_DEL_PREV : key);
  f.form_driver(form, f.REQ_VALIDATION);
  return f.field_buffer(field, 0)?.trim();
});
console.log(name);
