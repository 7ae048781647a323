/* Flash alone. The programs have no static data, and the emulator gives them a stack. */
ENTRY(call)
SECTIONS {
    .text 0x10000 : { *(.text .text.* .rodata .rodata.*) }
    /DISCARD/ : { *(.ARM.exidx .ARM.exidx.*) }
}
