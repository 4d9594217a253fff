/* Casts the rays of RayBenchmark with Embree 3, on one thread, and prints the seconds of the best pass and the number
 * of rays whose distance agrees. bench/run builds it; it is no part of the product.
 *
 * The file holds two counts, then four corners for each rectangle, then each ray's origin, direction and distance,
 * which is -1 for a miss. All numbers are 32 bits wide, in the machine's byte order. */
#include <embree3/rtcore.h>
#include <math.h>
#include <stdio.h>
#include <stdlib.h>
#include <time.h>

enum { PASSES = 5, RAY_VALUES = 7 };

static double now(void) {
  struct timespec time;
  clock_gettime(CLOCK_MONOTONIC, &time);
  return time.tv_sec + 1e-9 * time.tv_nsec;
}

static void read_all(void *into, size_t values, FILE *file) {
  if (file == NULL || fread(into, 4, values, file) != values) {
    fputs("The file of rays is missing or too short.\n", stderr);
    exit(1);
  }
}

int main(int argc, char **argv) {
  FILE *file = argc == 2 ? fopen(argv[1], "rb") : NULL;
  unsigned counts[2];
  read_all(counts, 2, file);
  RTCDevice device = rtcNewDevice("threads=1");
  RTCScene scene = rtcNewScene(device);
  rtcSetSceneBuildQuality(scene, RTC_BUILD_QUALITY_HIGH);
  RTCGeometry quads = rtcNewGeometry(device, RTC_GEOMETRY_TYPE_QUAD);
  read_all(rtcSetNewGeometryBuffer(quads, RTC_BUFFER_TYPE_VERTEX, 0, RTC_FORMAT_FLOAT3, 12, 4 * counts[0]),
           12 * counts[0], file);
  unsigned *corners = rtcSetNewGeometryBuffer(quads, RTC_BUFFER_TYPE_INDEX, 0, RTC_FORMAT_UINT4, 16, counts[0]);
  for (unsigned k = 0; k < 4 * counts[0]; k++) corners[k] = k;
  rtcCommitGeometry(quads);
  rtcAttachGeometry(scene, quads);
  rtcCommitScene(scene);
  float *rays = malloc(sizeof(float) * RAY_VALUES * counts[1]);
  read_all(rays, (size_t)RAY_VALUES * counts[1], file);

  double best = INFINITY;
  unsigned agreeing = 0;
  for (int pass = 0; pass < PASSES; pass++) {
    double started = now();
    agreeing = 0;
    for (const float *ray = rays; ray < rays + RAY_VALUES * counts[1]; ray += RAY_VALUES) {
      struct RTCIntersectContext context;
      rtcInitIntersectContext(&context);
      struct RTCRayHit query = {
          .ray = {.org_x = ray[0], .org_y = ray[1], .org_z = ray[2], .tnear = 1e-4f,
                  .dir_x = ray[3], .dir_y = ray[4], .dir_z = ray[5], .tfar = INFINITY, .mask = ~0u},
          .hit = {.geomID = RTC_INVALID_GEOMETRY_ID}};
      rtcIntersect1(scene, &context, &query);
      agreeing += fabsf((isinf(query.ray.tfar) ? -1 : query.ray.tfar) - ray[6]) < 1e-2f;
    }
    best = fmin(best, now() - started);
  }
  printf("%f %u\n", best, agreeing);
}
