// Rooms behind every window of a plain box, with no geometry.
Shader "Shaderpot/Interior mapping"
{
    Properties
    {
        [Enum(Composite, 0, Distance, 1, Normal, 2, UV, 3, Room, 4, Occlusion, 5)] _View ("Show", Float) = 0
        [IntRange] _RoomCountH ("Rooms across", Range(1, 12)) = 3
        [IntRange] _RoomCountV ("Floors to a unit", Range(1, 12)) = 4
        _AOPower ("AO power", Range(1, 16)) = 6
        _AOIntensity ("AO intensity", Range(0, 1)) = 0.4
        [NoScaleOffset] _Atlas ("Room atlas", 2D) = "white" {}
        [IntRange] _AtlasColumns ("Atlas columns", Range(1, 8)) = 4
        [IntRange] _AtlasRows ("Atlas rows", Range(1, 8)) = 2
        _LitRooms ("Lit rooms", Range(0, 1)) = 0.82
        _WallColor ("Facade", Color) = (0.8, 0.76, 0.7, 1)
        _Gloss ("Glass F0", Range(0, 1)) = 0.1
        [NoScaleOffset] _Cubemap ("Cubemap", Cube) = "" {}
    }
    SubShader
    {
        Pass
        {
            Tags { "LightMode" = "ForwardBase" }
            CGPROGRAM
            #pragma vertex vert
            #pragma fragment frag
            #pragma multi_compile_fwdbase
            #pragma target 3.0
            #include "Shaderpot.cginc"

            float _View;
            float _RoomCountH;
            float _RoomCountV;
            float _AOPower;
            float _AOIntensity;
            sampler2D _Atlas;
            float _AtlasColumns;
            float _AtlasRows;
            float _LitRooms;
            half4 _WallColor;
            float _Gloss;
            samplerCUBE _Cubemap;

            float4 _Atlas_TexelSize;

            // The two coordinates that run along a wall. `axis` is 1 in the one that does not.
            float2 AlongWall(float3 p, float3 axis)
            {
                return axis.x * p.zy + axis.y * p.xz + axis.z * p.xy;
            }

            // How far the hit moves on its wall, when the ray moves by one pixel. Asking ddx() about the
            // hit itself would give a huge jump at each edge, and so a speckle of the smallest mipmap.
            float2 Footprint(RoomRay ray, float3 startStep, float3 directionStep, float t, float3 axis)
            {
                float3 moved = startStep + t * directionStep;
                return AlongWall(moved - ray.direction * dot(moved, axis) / dot(ray.direction, axis), axis);
            }

            // A tile of the atlas is one room: two walls, above its floor and its ceiling.
            half3 Paint(float pick, float2 quarter, float2 uv, float2 dx, float2 dy)
            {
                float2 tiles = float2(_AtlasColumns, _AtlasRows);
                float index = floor(pick * tiles.x * tiles.y) + 0.5;
                float2 tile = floor(float2(fmod(index, tiles.x), index / tiles.x));
                // Stay a footprint away from the edge, so that the next picture never bleeds in.
                float reach = max(length(dx), length(dy));
                float2 margin = 1.5 * max(min(reach, 0.1), 2 * tiles * _Atlas_TexelSize.xy);
                float2 scale = 0.5 / tiles * min(0.1 / reach, 1);
                uv = (tile + (quarter + clamp(uv, margin, 1 - margin)) / 2) / tiles;
                return tex2Dgrad(_Atlas, uv, dx * scale, dy * scale).rgb;
            }

            half4 frag(v2f i) : SV_Target
            {
                float3 counts = float3(_RoomCountH, _RoomCountV, _RoomCountH);
                RoomRay ray = EnterRoom(i, counts);

                // On each axis, the ray's sign picks one of two planes. It hits the nearest of the three.
                float3 planes = ray.room + (ray.direction > 0);
                float3 distances = (planes - ray.start) / ray.direction;
                float t = min(distances.x, min(distances.y, distances.z));
                float3 axis = t == distances.x ? float3(1, 0, 0) : t == distances.y ? float3(0, 1, 0) : float3(0, 0, 1);
                float3 normal = -sign(ray.direction) * axis;
                float2 uv = AlongWall(ray.start + t * ray.direction - ray.room, axis);
                float2 dx = Footprint(ray, ddx(ray.start), ddx(ray.direction), t, axis);
                float2 dy = Footprint(ray, ddy(ray.start), ddy(ray.direction), t, axis);

                float3 hash = RoomHash(ray.room);
                float2 open = saturate(1 - pow(abs(2 * uv - 1), _AOPower));
                float occlusion = 1 - (1 - open.x * open.y) * _AOIntensity;
                float2 quarter = axis.y > 0 ? float2(normal.y < 0, 0) : float2(axis.x != (hash.z > 0.5), 1);
                half3 room = Paint(hash.x, quarter, uv, dx, dy);

                // In a corner room, the far wall may be another facade, seen from inside.
                float wall = dot(planes, axis);
                bool isOuter = axis.y == 0 && (wall == 0 || wall == _RoomCountH);
                float2 window = Window(uv, abs(dx) + abs(dy)) * isOuter;
                room = isOuter ? 0.75 - 0.62 * window.x : room;
                float facing = 0.9 + 0.1 * dot(normal, UnityWorldToObjectDir(_WorldSpaceLightPos0.xyz));
                room *= RoomLight(hash, _LitRooms) * facing * occlusion;
                room = lerp(room, 0.9 * texCUBE(_Cubemap, -ToEye(i.world)).rgb, window.y);
                half4 composite = Facade(i, ray, room, _Cubemap, _WallColor.rgb, _Gloss);

                if (_View == 1) return half4(t.xxx * _RoomCountH / 2, 1);
                if (_View == 2) return half4(normal / 2 + 0.5, 1);
                if (_View == 3) return half4(uv, 0, 1);
                if (_View == 4) return half4(hash, 1);
                if (_View == 5) return half4(occlusion.xxx, 1);
                return composite;
            }
            ENDCG
        }
    }
    Fallback "VertexLit" // Casts the shadow.
}
