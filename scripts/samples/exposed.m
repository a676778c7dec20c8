function I = exposed(picture, blur, noise)
% The picture as a camera takes it: through a lens with this blur, onto a sensor with this many levels of noise.
I = uint8(255 * soften(picture, blur) + noise * mottle(size(picture, 1:2), 0.4));
end
