#pragma once

// Ends the wait for combining marks of the latest typed character, whose form may now be freed.
void ForgetTyping();
