/* This section names who built the compiler, so it would differ between copies of one Zig. */
SECTIONS { /DISCARD/ : { *(.comment) } } INSERT AFTER .bss;
