// Furnished rooms behind the windows, all from one cubemap.
Shader "Shaderpot/Interior cubemap"
{
    Properties
    {
        [IntRange] _RoomCountH ("Rooms across", Range(1, 12)) = 3
        [IntRange] _RoomCountV ("Floors to a unit", Range(1, 12)) = 4
        [NoScaleOffset] _Room ("Room", Cube) = "" {}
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

            float _RoomCountH;
            float _RoomCountV;
            samplerCUBE _Room;
            float _LitRooms;
            half4 _WallColor;
            float _Gloss;
            samplerCUBE _Cubemap;

            // Turns and mirrors a room about its upright axis, so that one room passes for eight.
            float3 Shuffled(float3 p, float3 hash)
            {
                float3 choice = floor(fmod(hash.x * float3(2, 4, 8), 2));
                p.xz *= 1 - 2 * choice.xy;
                return choice.z > 0 ? p.zyx : p;
            }

            half4 frag(v2f i) : SV_Target
            {
                RoomRay ray = EnterRoom(i, float3(_RoomCountH, _RoomCountV, _RoomCountH));
                float3 distances = (ray.room + (ray.direction > 0) - ray.start) / ray.direction;
                float t = min(distances.x, min(distances.y, distances.z));

                // The cubemap was taken from the middle of the room, so look from there towards the hit.
                float3 fromMiddle = ray.start + t * ray.direction - (ray.room + 0.5);
                float3 hash = RoomHash(ray.room);
                // The gradients are the facade's, since the hit jumps from one room to the next.
                half3 room = texCUBEgrad(_Room, Shuffled(fromMiddle, hash), Shuffled(ddx(ray.start), hash),
                                         Shuffled(ddy(ray.start), hash)).rgb;
                return Facade(i, ray, room * RoomLight(hash, _LitRooms), _Cubemap, _WallColor.rgb, _Gloss);
            }
            ENDCG
        }
    }
    Fallback "VertexLit" // Casts the shadow.
}
