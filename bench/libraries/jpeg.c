#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <jpeglib.h>

long round_trip(unsigned char *out, unsigned char *in, long size) {
  struct jpeg_error_mgr errors;
  struct jpeg_compress_struct packer = {.err = jpeg_std_error(&errors)};
  struct jpeg_decompress_struct unpacker = {.err = &errors};
  unsigned char *packed = NULL;
  unsigned long length = 0;
  int width = 256, stride = 3 * width;

  jpeg_create_compress(&packer);
  jpeg_mem_dest(&packer, &packed, &length);
  packer.image_width = width;
  packer.image_height = size / stride;
  packer.input_components = 3;
  packer.in_color_space = JCS_RGB;
  jpeg_set_defaults(&packer);
  jpeg_start_compress(&packer, TRUE);
  while (packer.next_scanline < packer.image_height)
    jpeg_write_scanlines(&packer, (JSAMPROW[]){in + stride * packer.next_scanline}, 1);
  jpeg_finish_compress(&packer);
  jpeg_destroy_compress(&packer);

  jpeg_create_decompress(&unpacker);
  jpeg_mem_src(&unpacker, packed, length);
  jpeg_read_header(&unpacker, TRUE);
  jpeg_start_decompress(&unpacker);
  while (unpacker.output_scanline < unpacker.output_height)
    jpeg_read_scanlines(&unpacker, (JSAMPROW[]){out + stride * unpacker.output_scanline}, 1);
  jpeg_finish_decompress(&unpacker);
  jpeg_destroy_decompress(&unpacker);
  memcpy(out + size, packed, length);
  free(packed);
  return length;
}
