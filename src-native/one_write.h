// Until a screen has been through endwin and come back, ncurses writes after every cursor move.
// This takes a new screen through that unseen, so that each update is one write of the same bytes.
// It applies where ncurses has a descriptor to itself; elsewhere the screen works as in C.
#pragma once

void JoinWritesOfEachUpdate(int output_fd);
