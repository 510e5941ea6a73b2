import * as c from 'ncursesw';

c.setupterm(null, 1);
c.putp(c.tparm(c.tigetstr('setaf'), c.COLOR_GREEN));
console.log(`This terminal has ${c.tigetnum('colors')} colours.`);
c.putp(c.tigetstr('sgr0'));
