import type { Bytes, Each, Eight, Id, Ints } from './types.js';

/** The add-on's panel, menu and form functions. */
export type Widgets = Panels &
  Menus &
  Forms & {
    /** Takes the hooks of menus and forms, and the checks of custom field types. */
    setCallback: (callback: (id: Id, event: number, value: number) => boolean) => void;
    isFormLayoutKnown: () => boolean;
    isMenuLayoutKnown: () => boolean;
  };

type Panels = Each<
  | 'bottom_panel'
  | 'del_panel'
  | 'hide_panel'
  | 'move_panel'
  | 'new_panel'
  | 'panel_above'
  | 'panel_below'
  | 'panel_hidden'
  | 'replace_panel'
  | 'show_panel',
  Ints
> & { update_panels: () => void };

type Menus = Each<
  | 'current_item'
  | 'free_item'
  | 'free_menu'
  | 'item_index'
  | 'item_opts'
  | 'menu_back'
  | 'menu_driver'
  | 'menu_fore'
  | 'menu_grey'
  | 'menu_opts'
  | 'menu_pad'
  | 'newMenu'
  | 'pos_menu_cursor'
  | 'post_menu'
  | 'set_current_item'
  | 'set_item_opts'
  | 'set_menu_back'
  | 'set_menu_fore'
  | 'set_menu_format'
  | 'set_menu_grey'
  | 'set_menu_opts'
  | 'set_menu_pad'
  | 'set_menu_spacing'
  | 'set_menu_sub'
  | 'set_menu_win'
  | 'set_top_row'
  | 'top_row'
  | 'unpost_menu',
  Ints
> &
  Each<'item_value' | 'item_visible', Ints<boolean>> &
  Each<'menu_mark' | 'menu_pattern', Ints<string>> &
  Each<'set_menu_mark' | 'set_menu_pattern', (menu: Id, text: string) => number> & {
    menu_format: Ints<[rows: number, cols: number]>;
    menu_request_by_name: (name: Bytes) => number;
    menu_request_name: Ints<string | null>;
    menu_spacing: Ints<[description: number, rows: number, cols: number]>;
    new_item: (name: string, description: string) => Id;
    scale_menu: Ints<[rows: number, cols: number] | null>;
    set_item_value: (item: Id, on: boolean) => number;
    set_menu_items: (menu: Id, items: Id[]) => number;
  };

type Forms = Each<
  | 'current_field'
  | 'field_back'
  | 'field_fore'
  | 'field_index'
  | 'field_just'
  | 'field_opts'
  | 'field_pad'
  | 'form_opts'
  | 'form_page'
  | 'free_field'
  | 'free_form'
  | 'move_field'
  | 'new_field'
  | 'newForm'
  | 'pos_form_cursor'
  | 'post_form'
  | 'prepareForm'
  | 'requestOfForm'
  | 'set_current_field'
  | 'set_field_back'
  | 'set_field_fore'
  | 'set_field_just'
  | 'set_field_opts'
  | 'set_field_pad'
  | 'set_form_opts'
  | 'set_form_page'
  | 'set_form_sub'
  | 'set_form_win'
  | 'set_max_field'
  | 'setAlnumType'
  | 'setAlphaType'
  | 'setCustomType'
  | 'setIntegerType'
  | 'setIpv4Type'
  | 'setNoType'
  | 'setNumericType'
  | 'typeIntoForm'
  | 'unfocus_current_field'
  | 'unpost_form',
  Ints
> &
  Each<'data_ahead' | 'data_behind' | 'field_status' | 'new_page', Ints<boolean>> &
  Each<'set_field_status' | 'set_new_page', (field: Id, on: boolean) => number> & {
    copyField: (field: Id, top: number, left: number, sharesText: boolean) => Id;
    field_buffer: Ints<string>;
    /** rows, cols, frow, fcol, nrow, nbuf, drows and dcols. */
    fieldInfo: Ints<Eight<number>>;
    form_request_by_name: (name: Bytes) => number;
    form_request_name: Ints<string | null>;
    scale_form: Ints<[rows: number, cols: number] | null>;
    set_field_buffer: (field: Id, buffer: number, text: string) => number;
    set_form_fields: (form: Id, fields: Id[]) => number;
    setEnumType: (field: Id, choices: string[], exactCase: boolean, unique: boolean) => number;
    setRegexpType: (field: Id, pattern: string) => number;
  };
