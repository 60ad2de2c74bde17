/* A libjack with no server behind it. It refuses a client that is NULL, as the real one does. */
int jack_set_freewheel(void* client, int on) {
  (void)on;
  return client ? 0 : -1;
}
