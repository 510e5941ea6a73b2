#pragma once

// Forgets the latest typed character, so that no combining mark joins it and its form can be freed.
void ForgetTyping();
