#include <opus/opus.h>

enum { RATE = 48000, FRAME = 960, FRAMES = 25 };

// Half a second as speech and again as music, which are coded apart.
long round_trip(unsigned char *out, const unsigned char *in, long size) {
  unsigned char *packet = out + 2 * size;
  opus_int16 *decoded = (opus_int16 *)out, samples[FRAME];
  for (int isMusic = 0; isMusic < 2; isMusic++) {
    int error;
    OpusEncoder *encoder = opus_encoder_create(RATE, 1, isMusic ? OPUS_APPLICATION_AUDIO : OPUS_APPLICATION_VOIP, &error);
    OpusDecoder *decoder = opus_decoder_create(RATE, 1, &error);
    opus_encoder_ctl(encoder, OPUS_SET_BITRATE(isMusic ? 96000 : 16000));
    for (int frame = 0; frame < FRAMES; frame++, decoded += FRAME) {
      for (int at = 0; at < FRAME; at++) samples[at] = 60 * (at % (100 + frame)) + 40 * (in[FRAME * frame + at] - 100);
      int length = opus_encode(encoder, samples, FRAME, packet, 1000);
      if (length < 0 || opus_decode(decoder, packet, length, decoded, FRAME, 0) != FRAME) return -1;
      packet += length;
    }
    opus_encoder_destroy(encoder);
    opus_decoder_destroy(decoder);
  }
  return packet - (out + 2 * size);
}
